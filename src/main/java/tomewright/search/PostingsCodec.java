package tomewright.search;

import java.io.IOException;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/** Has Lucene flush each segment's postings straight into the browser's format, in place of files of its own. */
final class PostingsCodec extends FilterCodec {
    private static final String NAME = "Tomewright";

    private final Postings postings;

    PostingsCodec(Postings postings) {
        super(NAME, Codec.getDefault());
        this.postings = postings;
    }

    @Override
    public PostingsFormat postingsFormat() {
        return new PostingsFormat(NAME) {
            @Override
            public FieldsConsumer fieldsConsumer(SegmentWriteState segment) {
                return new FieldsConsumer() {
                    @Override
                    public void write(Fields fields, NormsProducer norms) throws IOException {
                        postings.add(segment, fields, norms);
                    }

                    @Override
                    public void close() {}
                };
            }

            @Override
            public FieldsProducer fieldsProducer(SegmentReadState segment) {
                throw new UnsupportedOperationException("only a browser reads these postings");
            }
        };
    }
}
