package tomewright.build;

import java.util.List;
import java.util.SortedMap;
import tomewright.model.Source;
import tomewright.project.Resource;

/**
 * What an import would add to a project.
 *
 * @param files by their paths in the content
 * @param passedOver what is not imported, each with the reason
 */
public record ImportPlan(SortedMap<String, Resource> files, List<Source> sources, List<String> passedOver) {}
