/** An open document, its lock, its clients and their listeners. It may use all of the editor's other packages. */
@NullMarked
package dev.quoin.core.editor.session;

import org.jspecify.annotations.NullMarked;
