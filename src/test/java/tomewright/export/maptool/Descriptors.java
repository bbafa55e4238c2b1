package tomewright.export.maptool;

import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Label.LABEL_REPEATED;
import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_BOOL;
import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_MESSAGE;
import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_STRING;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;

/** The manifests of an add-on as protobuf messages, which is how MapTool reads them. */
final class Descriptors {
    private static final FileDescriptor MANIFESTS = describe();

    private Descriptors() {}

    /** Stricter than MapTool, which passes over a key that it does not know. */
    static void parse(String file, String json) throws IOException {
        JsonFormat.parser()
                .merge(json, DynamicMessage.newBuilder(MANIFESTS.findMessageTypeByName(file.replace(".json", ""))));
    }

    private static FileDescriptor describe() {
        FileDescriptorProto file = FileDescriptorProto.newBuilder()
                .setName("manifests")
                .setSyntax("proto3")
                .addMessageType(
                        message(
                                "library",
                                "name version namespace website git_url license description short_description read_me_file license_file authors:strings allows_uri_access:bool"))
                .addMessageType(message("events", "events:event legacy_events:event"))
                .addMessageType(message("event", "name mts js"))
                .addMessageType(message("mts_properties", "properties:macro"))
                .addMessageType(message("macro", "filename description auto_execute:bool"))
                .addMessageType(message("slash_commands", "slash_commands:command"))
                .addMessageType(message("command", "name description command"))
                .build();
        try {
            return FileDescriptor.buildFrom(file, new FileDescriptor[0]);
        } catch (DescriptorValidationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A field is a string, unless a colon gives it another type. A message's name stands for a list of them. */
    private static DescriptorProto message(String name, String fields) {
        DescriptorProto.Builder message = DescriptorProto.newBuilder().setName(name);
        for (String written : fields.split(" ", -1)) {
            String[] parts = (written + ":string").split(":", -1);
            FieldDescriptorProto.Builder field =
                    FieldDescriptorProto.newBuilder().setName(parts[0]).setNumber(message.getFieldCount() + 1);
            message.addField(
                    switch (parts[1]) {
                        case "string" -> field.setType(TYPE_STRING);
                        case "bool" -> field.setType(TYPE_BOOL);
                        case "strings" -> field.setType(TYPE_STRING).setLabel(LABEL_REPEATED);
                        default ->
                            field.setType(TYPE_MESSAGE)
                                    .setTypeName("." + parts[1])
                                    .setLabel(LABEL_REPEATED);
                    });
        }
        return message.build();
    }
}
