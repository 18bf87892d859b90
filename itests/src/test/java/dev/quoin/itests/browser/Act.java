package dev.quoin.itests.browser;

import java.util.List;
import java.util.function.Consumer;

/** One thing that a person does, and the letters that they must see to do it. */
record Act(String name, List<String> targets, Consumer<Person> perform) {
    @Override
    public String toString() {
        return name;
    }
}
