/** The regex engines that are compared, behind one interface. */
@NullMarked
package dev.kleene.bench.engine;

import org.jspecify.annotations.NullMarked;
