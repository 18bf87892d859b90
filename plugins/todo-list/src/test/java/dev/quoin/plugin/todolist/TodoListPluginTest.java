package dev.quoin.plugin.todolist;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class TodoListPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TodoListPlugin();
    }
}
