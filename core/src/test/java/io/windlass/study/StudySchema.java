package io.windlass.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.windlass.input.Document;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesUnit;
import io.windlass.study.kind.Key;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Derives the published JSON schema from the declared keys. */
final class StudySchema {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Setting NOTHING =
            Document.parse(Path.of("empty.yaml"), "{}", List.of()).root();
    private static final String HEAD = """
            {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Windlass study"}""";
    private static final String SERIES = """
            {"anyOf": [
              {"type": "string", "pattern": "\\\\.[A-Za-z]+$"},
              {"type": "object", "required": ["series"], "additionalProperties": false,
               "properties": {
               "series": {"type": "string", "description": "The file's path."},
               "sheet": {"type": ["string", "integer"], "description": "Of a workbook."},
               "time": {"type": ["string", "array"], "description": "The column that holds the time, or several."},
               "timeZone": {"type": "string", "description": "For this file's times with no offset."},
               "marks": {"enum": ["start", "end"], "description": "Which end of its row a time is."},
               "issued": {"type": "string", "description": "The column of an archive that says when each value became known."},
               "dateOrder": {"$ref": "#/properties/dateOrder"},
               "decimalMark": {"$ref": "#/properties/decimalMark"},
               "unit": {"enum": [%s]},
               "column": {"type": ["string", "integer"], "description": "One column for all elements."},
               "columns": {"type": "object", "additionalProperties": {"type": ["string", "integer"]},
                 "description": "From each element's name to its column."},
               "where": {"type": "object", "additionalProperties": {"type": ["string", "number"]},
                 "description": "From a column's name to its text in the rows to read."}}}]}""".formatted(
            SeriesUnit.NAMED.stream().map(unit -> '"' + unit.symbol() + '"').collect(Collectors.joining(", ")));

    private final ObjectNode definitions = JSON.createObjectNode();

    private StudySchema() {}

    static String text(List<Key<?>> keys) throws JsonProcessingException {
        StudySchema schema = new StudySchema();
        ObjectNode root = parse(HEAD);
        schema.definitions.set("series", parse(SERIES));
        schema.addKeys(root, keys);
        root.set("$defs", schema.definitions);
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayValueSpacing(Separators.Spacing.AFTER);
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(new DefaultPrettyPrinter.NopIndenter());
        return JSON.writer(layout).writeValueAsString(root) + "\n";
    }

    /** A section that several kinds declare gets the keys of all. */
    private void addKeys(ObjectNode mapping, List<Key<?>> keys) throws JsonProcessingException {
        mapping.put("type", "object").put("additionalProperties", false);
        for (Key<?> key : keys) {
            ObjectNode rule = mapping.withObjectProperty("properties").withObjectProperty(key.name());
            if (!key.meaning().isEmpty()) {
                rule.put("description", key.meaning());
            }
            addForm(rule, key);
            if (key.wanted().isEmpty()) {
                addDefault(rule, key);
            } else {
                mapping.withArrayProperty("required").add(key.name());
            }
        }
    }

    private void addForm(ObjectNode rule, Key<?> key) throws JsonProcessingException {
        switch (key.form()) {
            case TEXT -> rule.put("type", "string");
            case SERIES -> refer(rule, "file", "{'anyOf': [{'type': 'string'}, {'$ref': '#/$defs/series'}]}");
            case LABEL -> rule.putArray("type").add("string").add("number");
            case LABELS -> rule.putArray("type").add("array").add("string").add("integer");
            case FLAG -> rule.put("type", "boolean");
            case INTEGER -> bounded(rule.put("type", "integer"), key.range());
            case NUMBER -> bounded(rule.put("type", "number"), key.range());
            case ROWS -> refer(rule, "rows", "{'type': ['integer', 'array'], 'items': {'type': 'integer'}}");
            case BUSES -> refer(rule, "buses", "{'anyOf': [{'$ref': '#/$defs/rows'}, {'const': 'all'}]}");
            case SETPOINT -> refer(rule, "setpoint", "{'anyOf': [{'type': 'number'}, {'enum': ['case', 'free']}]}");
            case DURATION -> refer(rule, "length", "{'type': 'string', 'pattern': '^([0-9.]+ ?[a-z]+|PT[0-9HMS]+)$'}");
            case VARYING -> varying(rule, key.range());
            case CHOICE -> {
                for (Enum<?> choice :
                        ((Enum<?>) key.read(NOTHING)).getDeclaringClass().getEnumConstants()) {
                    rule.withArrayProperty("enum").add(Setting.spelling(choice));
                }
            }
            case LIST_OR_CASE -> {
                rule.put("pattern", "^case$").putArray("type").add("array").add("string");
                addKeys(rule.withObjectProperty("items"), key.children());
                rule.withObjectProperty("items")
                        .put("pattern", "^case$")
                        .putArray("type")
                        .add("object")
                        .add("string");
            }
            case SECTION -> addKeys(rule, key.children());
            case LIST -> addKeys(rule.put("type", "array").withObjectProperty("items"), key.children());
        }
    }

    /** A fallback outside the key's range only marks it as not given. */
    private static void addDefault(ObjectNode rule, Key<?> key) {
        if (key.read(NOTHING) instanceof Enum<?> choice) {
            rule.put("default", Setting.spelling(choice));
        } else if (key.read(NOTHING) instanceof Number number && key.range().contains(number.doubleValue())) {
            rule.put("default", new BigDecimal(Words.number(number.doubleValue())));
        }
    }

    private void varying(ObjectNode rule, Range range) throws JsonProcessingException {
        ObjectNode number = bounded(JSON.createObjectNode().put("type", "number"), range);
        String name = "varying" + (number.has("minimum") ? "From" + number.get("minimum") : "")
                + (number.has("maximum") ? "To" + number.get("maximum") : "");
        String forms = "{'anyOf': [%1$s, {'type': 'array', 'items': %1$s, 'minItems': 1}, {'$ref': '#/$defs/series'}]}";
        refer(rule, name, forms.formatted(number));
    }

    private void refer(ObjectNode rule, String name, String definition) throws JsonProcessingException {
        definitions.set(name, parse(definition.replace('\'', '"')));
        rule.put("$ref", "#/$defs/" + name);
    }

    /** Bounds that only keep arithmetic finite are left out. */
    private static ObjectNode bounded(ObjectNode rule, Range range) {
        if (range.lowest() == Double.MIN_NORMAL) {
            rule.put("exclusiveMinimum", 0);
        } else if (range.lowest() > Integer.MIN_VALUE) {
            rule.put("minimum", new BigDecimal(Words.number(range.lowest())));
        }
        if (range.highest() < Integer.MAX_VALUE) {
            rule.put("maximum", new BigDecimal(Words.number(range.highest())));
        }
        return rule;
    }

    private static ObjectNode parse(String json) throws JsonProcessingException {
        return (ObjectNode) JSON.readTree(json);
    }
}
