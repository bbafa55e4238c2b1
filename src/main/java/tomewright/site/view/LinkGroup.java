package tomewright.site.view;

import java.util.List;

/** Links under a title. */
public record LinkGroup(String title, List<LinkView> links) {}
