package io.windlass.report.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.windlass.output.Numbers;
import java.util.Arrays;

/** The only way from text and numbers into a page, so that a user's names never become markup. */
final class Html {
    private static final int ALL_DIGITS = 15;

    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element that holds text, or nothing when there is no text. */
    static String element(String tag, String cssClass, String text) {
        String attribute = cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"";
        return text.isEmpty() ? "" : "<" + tag + attribute + ">" + escape(text) + "</" + tag + ">";
    }

    /** A chart's frame and data, which the page's script draws. */
    static String figure(String title, String note, boolean half, ObjectNode data) {
        return "<figure class=\"card" + (half ? " half" : "") + "\">" + element("h3", "", title)
                + json(data)
                + element("figcaption", "", note) + "</figure>\n";
    }

    /** Data for the page's script. */
    static String json(JsonNode data) {
        return "<script type=\"application/json\">" + data.toString().replace("<", "\\u003c") + "</script>";
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ArrayNode strings(Iterable<String> texts) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        texts.forEach(array::add);
        return array;
    }

    /** Stores each x as its step from the one before, which is much shorter than a time, and equal steps only once. */
    static void putX(ObjectNode data, double[] x) {
        double[] steps = new double[x.length];
        Arrays.setAll(steps, i -> i == 0 ? x[0] : x[i] - x[i - 1]);
        int stated = steps.length;
        while (stated > 2 && steps[stated - 1] == steps[stated - 2]) {
            stated--;
        }
        data.put("xCount", x.length).putRawValue("xSteps", numbers(Arrays.copyOf(steps, stated), ALL_DIGITS));
    }

    /** A JSON array in which a gap is null. */
    static RawValue numbers(double[] values, int significantDigits) {
        StringBuilder array = new StringBuilder("[");
        for (double value : values) {
            array.append(array.length() > 1 ? "," : "");
            array.append(Double.isFinite(value) ? Numbers.significant(value, significantDigits) : "null");
        }
        return new RawValue(array.append(']').toString());
    }
}
