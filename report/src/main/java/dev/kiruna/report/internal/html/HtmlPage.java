package dev.kiruna.report.internal.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.report.internal.text.ControlCharacters;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Writes one HTML file with its scripts, styles and data inside.
 *
 * <p>Text stays text by three means. All of it travels as JSON in which no {@code <} is left. The scripts put it on
 * the page only as text nodes. And the page's security policy lets nothing but those scripts run, and nothing load.
 */
final class HtmlPage {
    private static final String OWN = "dev/kiruna/report/internal/html/";

    private HtmlPage() {}

    /**
     * Writes a page.
     *
     * @param data maps with constant keys, lists, strings, numbers, booleans and nulls
     * @param scripts the names of the page's own scripts, in their order
     */
    static void write(Map<String, ?> data, List<String> scripts, OutputStream stream) throws IOException {
        Properties webjar = new Properties();
        webjar.load(new StringReader(resource("META-INF/maven/org.webjars.npm/uplot/pom.properties")));
        String uplot = "META-INF/resources/webjars/uplot/" + webjar.getProperty("version") + "/";
        String library =
                "/* uPlot\n\n" + resource(uplot + "LICENSE") + "*/\n" + resource(uplot + "dist/uPlot.iife.min.js");
        String style = resource(uplot + "dist/uPlot.min.css") + own("page.css");
        StringBuilder script = new StringBuilder(own("page.js"));
        for (String name : scripts) {
            script.append(own(name));
        }
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; base-uri 'none'; "
                + "form-action 'none'; img-src data:; style-src " + hash(style) + "; script-src " + hash(library) + " "
                + hash(script.toString()) + "\">\n");
        out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.write("<title>Kiruna</title>\n<link rel=\"icon\" href=\"data:,\">\n<style>" + style + "</style>\n");
        out.write("</head>\n<body>\n<noscript>This page needs JavaScript. It needs no network.</noscript>\n");
        out.write("<script type=\"application/json\" id=\"data\">");
        JsonGenerator generator = new JsonFactory().createGenerator(out);
        json(data, generator);
        generator.flush();
        out.write("</script>\n<script>" + library + "</script>\n<script>" + script + "</script>\n</body>\n</html>\n");
        out.flush();
    }

    /** An object from keys and values in turn. Nulls, empty strings and empty lists are left out. */
    static PageObject object(@Nullable Object... keysAndValues) {
        PageObject object = new PageObject();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.with(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }

    /** The text, cut with an ellipsis so that it takes about so many bytes of the page at most. */
    static String clip(String text, int mostBytes) {
        int bytes = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            bytes += bytesOf(text.codePointAt(i));
            if (bytes > mostBytes) {
                return text.substring(0, i) + "…";
            }
        }
        return text;
    }

    /** The most bytes that the text takes in the page. */
    static int bytesOf(String text) {
        return 3 + text.codePoints().map(HtmlPage::bytesOf).sum();
    }

    private static int bytesOf(int c) {
        return JsonText.isControl(c) || c == '<' ? 7 : c == '"' || c == '\\' ? 2 : c < 0x80 ? 1 : 4;
    }

    private static void json(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> object) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                json(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                json(element, out);
            }
            out.writeEndArray();
        } else if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
            out.writeNull();
        } else if (value instanceof Number || value instanceof Boolean) {
            out.writeRawValue(JsonText.number(value));
        } else {
            out.writeRawValue(JsonText.quoted(ControlCharacters.escape(value.toString(), true))
                    .replace("<", "\\u003c"));
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    private static String own(String name) throws IOException {
        return text(HtmlPage.class.getResourceAsStream(name), OWN + name);
    }

    private static String resource(String path) throws IOException {
        return text(HtmlPage.class.getClassLoader().getResourceAsStream(path), path);
    }

    private static String text(@Nullable InputStream in, String path) throws IOException {
        if (in == null) {
            throw new IOException(path + " is missing from the class path; rebuild Kiruna");
        }
        try (in) {
            // A browser drops carriage returns before it hashes a script.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }
}
