package dev.quoin.itests.support;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Seeded damage to valid input. */
public final class Damage {
    private static final List<String> VALUES = List.of(
            "null",
            "0",
            "-1",
            "2147483647",
            "1e400",
            "true",
            "\"\"",
            "\"table\"",
            "\"void\"",
            "\"inline\"",
            "[]",
            "{}",
            "[0,9]",
            "[[]]",
            "{\"text\":\"x\"}");
    private static final Pattern JSON_VALUE =
            Pattern.compile("(?<=:)(\"[^\"]*\"|-?\\d+|true|false|null|\\[[^\\[\\]]*]|\\{[^{}]*})");

    private Damage() {}

    /** Valid commands as JSON, for a document that has this table. */
    public static List<String> commandsOn(String table) {
        return Stream.of(
                        "{'name':'insertBlock','type':'Callout','at':1,'focus':true,'props':{'theme':'info'},'blockData':{'id':'n','meta':{'depth':1,'align':'left'}}}",
                        "{'name':'updateBlock','blockId':T,'type':'Paragraph','value':[{'type':'paragraph','children':[{'text':'a'}]}]}",
                        "{'name':'insertElement','blockId':T,'type':'table-row','at':[0,1],'focus':true}",
                        "{'name':'updateElement','blockId':T,'path':[0,0,0],'props':{'colSpan':2,'nodeType':'block'},'children':[{'text':'a'}]}",
                        "{'name':'deleteElement','blockId':T,'path':[0,0],'mode':'remove'}",
                        "{'name':'addMark','blockId':T,'path':[0,0,0],'from':0,'to':2,'key':'bold','value':true}",
                        "{'name':'setPath','current':1,'selected':[1,2],'selection':{'anchor':{'blockId':T,'path':[0,0,0],'offset':1}}}",
                        "{'name':'duplicateBlock','blockId':T,'at':0}",
                        "{'name':'moveBlock','blockId':T,'to':0}",
                        "{'name':'pressKey','keys':['Enter']}",
                        "{'name':'paste','data':{'text/plain':'a'},'files':[{'name':'a','type':'b','base64':''}]}",
                        "{'name':'Table.mergeCells','blockId':T,'row':0,'cells':null}",
                        "{'name':'Table.insertTable','rows':2,'columns':2}")
                .map(command -> command.replace(":T", ":'" + table + "'").replace('\'', '"'))
                .toList();
    }

    public static String to(String valid, boolean json, Random random) {
        String text = valid;
        for (int i = 0; i < 4; i++) {
            int from = random.nextInt(text.length());
            String piece = text.substring(from, Math.min(text.length(), from + random.nextInt(60)));
            int at = random.nextInt(text.length());
            text = json
                    ? toOneValue(text, random)
                    : random.nextBoolean()
                            ? text.substring(0, from) + text.substring(from + piece.length())
                            : text.substring(0, at) + piece + text.substring(at);
        }
        return text;
    }

    public static String toOneValue(String json, Random random) {
        List<MatchResult> values = JSON_VALUE.matcher(json).results().toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        return json.substring(0, value.start())
                + VALUES.get(random.nextInt(VALUES.size()))
                + json.substring(value.end());
    }
}
