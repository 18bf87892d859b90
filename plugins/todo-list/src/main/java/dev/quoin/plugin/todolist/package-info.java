@NullMarked
package dev.quoin.plugin.todolist;

import org.jspecify.annotations.NullMarked;
