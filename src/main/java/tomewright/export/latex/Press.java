package tomewright.export.latex;

import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.language.Strings;
import tomewright.template.Templates;

/** What every part of one book is made with. */
record Press(
        Volume volume, Sheets sheets, Places places, Pictures pictures, Templates templates, Views.Globals globals) {
    Tex render(String template, Record view) {
        return new Tex(templates.render(template, view, globals));
    }

    Strings strings() {
        return volume.project().strings();
    }
}
