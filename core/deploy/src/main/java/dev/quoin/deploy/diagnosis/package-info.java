/** What bundles need, and why one does not work. It only looks at the framework, and changes nothing. */
@NullMarked
package dev.quoin.deploy.diagnosis;

import org.jspecify.annotations.NullMarked;
