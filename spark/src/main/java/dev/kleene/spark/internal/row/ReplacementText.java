package dev.kleene.spark.internal.row;

import dev.kleene.Replacement;

/** One replacement, in the forms that chars and bytes need. */
record ReplacementText(String text, Replacement parsed) {}
