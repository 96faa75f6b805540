/** Reads text and XML files as people save them, and writes files whole or not at all. */
@NullMarked
package dev.kleene.cli.file;

import org.jspecify.annotations.NullMarked;
