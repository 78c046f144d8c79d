package io.evenfeed.dispatcher.files.sheets;

import io.evenfeed.model.cycle.Refusal;
import java.nio.charset.Charset;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the code page of text that is not Unicode. */
final class CodePages {
    private CodePages() {}

    static Charset of(String name, byte[] bytes) {
        if ("WINDOWS-1252".equals(detected(bytes))) {
            return Charset.forName("windows-1252");
        }
        throw new Refusal("ambiguous-encoding", name + " is not UTF-8; name its encoding with --encoding");
    }

    private static String detected(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        return String.valueOf(detector.getDetectedCharset());
    }
}
