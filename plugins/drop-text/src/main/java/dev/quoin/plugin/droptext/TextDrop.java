package dev.quoin.plugin.droptext;

import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropInput;
import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.drops.DropType;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.plugin.Accepts;
import org.osgi.service.component.annotations.Component;

/** A note. It opens in the editor, and text that is inserted into it goes at its end. */
@Component
public final class TextDrop implements DropType {
    @Override
    public DropSpec spec() {
        return DropSpec.of("text")
                .display("Text", "A note that opens in the editor")
                .accepts(Accepts.NOTHING.dataTypes(
                        DataInsert.TEXT, DataInsert.HTML, DataInsert.QUOIN, "text/markdown", "text/uri-list"))
                .richText(true)
                .insertData(TextDrop::append);
    }

    private static DropChanges append(Drop drop, DropInput input) {
        String added = input.markdown();
        return added.isBlank()
                ? DropChanges.NONE
                : DropChanges.NONE.markdown(drop.markdown()
                                .filter(text -> !text.isBlank())
                                .map(text -> text + "\n\n")
                                .orElse("")
                        + added);
    }
}
