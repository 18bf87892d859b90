package dev.quoin.cli;

import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.felix.framework.FrameworkFactory;
import org.commonmark.parser.Parser;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Has an idle processor load and compile the libraries that a conversion needs, while the host is still starting. */
final class Preload {
    private static final int PARSES_TO_COMPILE = 100;

    private Preload() {}

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            var thread = new Thread(Preload::run, "quoin-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** In the order of need. Nothing here may log, since the log's level is not yet set. */
    private static void run() {
        new FrameworkFactory().newFramework(Map.of());
        try {
            SAXParserFactory.newInstance()
                    .newSAXParser()
                    .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
        Parser parser = Parser.builder().build();
        for (int i = 0; i < PARSES_TO_COMPILE; i++) {
            parser.parse(Rehearsal.SAMPLE);
        }
    }
}
