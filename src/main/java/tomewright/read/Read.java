package tomewright.read;

import java.util.List;
import java.util.Map;
import tomewright.model.Manuscript;
import tomewright.raw.Data;
import tomewright.read.format.Tool;

/**
 * What one file gave.
 *
 * @param setAside its documents that are other tools' data, which wait to be read with the rest of their kind
 */
record Read(Manuscript manuscript, Map<Tool, List<Data>> setAside) {}
