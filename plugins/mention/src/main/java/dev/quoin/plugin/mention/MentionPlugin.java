package dev.quoin.plugin.mention;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.people.People;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** A person named in the text. They come from the {@link People} service that a host provides. */
@Component
public final class MentionPlugin implements Plugin {
    private static final Prop<String> ID = Prop.ofString("id", "").hidden();
    private static final Prop<String> NAME = Prop.ofString("name", "").label("Name");
    private static final Prop<String> AVATAR = Prop.ofString("avatar", "").hidden();
    private static final Prop<String> TYPE =
            Prop.ofString("type", "user").optional().hidden();
    // What Yoopta's manual calls the id and the name.
    private static final Prop<String> USER_ID = Prop.ofString("userId", "");
    private static final Prop<String> USER_NAME = Prop.ofString("userName", "");

    private static final Props TRIGGER = Props.of("char", "@", "type", "user");
    private static final int MOST_MATCHES = 20;

    private static final ElementSpec MENTION = ElementSpec.inlineVoid("mention")
            .prop(ID, NAME, AVATAR, TYPE)
            .toPlainText(MentionPlugin::label)
            .render((mention, content) -> tag("span").addClass("q-mention").add(label(mention)))
            .renderEmail((mention, content, context) -> tag("strong").add(label(mention)));

    private final List<People> directories = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addPeople(People directory) {
        directories.add(directory);
    }

    public void removePeople(People directory) {
        directories.remove(directory);
    }

    @Override
    public PluginSpec spec() {
        return PluginSpec.inline("Mention")
                .display("Mention", "Name a person")
                .icon("@")
                .symbol("at-sign")
                .keywords("person", "user")
                .root(MENTION)
                .initializeDataFromFragment(
                        text -> Props.of(NAME, Inlines.plainText(text).replaceFirst("^@", "")))
                .module(Resource.of(getClass(), "mention.js"))
                .stylesheet(Resource.of(getClass(), "mention.css"))
                .command(
                        "buildMentionElement",
                        (editor, arguments) -> editor.buildElement(MENTION.type(), arguments.object("props")))
                .command(
                        "findMention",
                        (editor, arguments) -> all(editor, arguments)
                                .filter(mention -> mention.get(
                                                mention.get(USER_ID).isEmpty() ? ID : USER_ID)
                                        .equals(arguments.string("id")))
                                .findFirst()
                                .orElse(null))
                .command(
                        "findMentions",
                        (editor, arguments) -> all(editor, arguments).toList())
                .command(
                        "findMentionsByType",
                        (editor, arguments) -> all(editor, arguments)
                                .filter(mention -> mention.get(TYPE).equals(arguments.string("type")))
                                .toList())
                .command("getTrigger", (editor, arguments) -> TRIGGER)
                .command("getTriggers", (editor, arguments) -> List.of(TRIGGER))
                .command(
                        "getTriggerByChar",
                        (editor, arguments) -> arguments.string("char").equals(TRIGGER.get("char")) ? TRIGGER : null)
                .command(
                        "searchPeople",
                        (editor, arguments) -> directories.stream()
                                .flatMap(people -> people.search(arguments.string("query"), MOST_MATCHES).stream())
                                .limit(MOST_MATCHES)
                                .map(person -> Props.of(ID, person.id())
                                        .with(NAME, person.name())
                                        .with(AVATAR, person.avatar()))
                                .toList())
                .build();
    }

    private static String label(Element mention) {
        return "@" + mention.get(mention.get(NAME).isEmpty() ? USER_NAME : NAME);
    }

    /** The mentions in the block that {@code blockId} names, or in all. */
    private static Stream<Element> all(Editor editor, Arguments arguments) {
        Document document = editor.getEditorValue();
        List<Block> blocks = arguments.has("blockId") ? List.of(document.get(arguments.blockId())) : document.blocks();
        return blocks.stream()
                .flatMap(block -> block.entries().stream())
                .map(ElementEntry::element)
                .filter(element -> element.is(MENTION.type()));
    }
}
