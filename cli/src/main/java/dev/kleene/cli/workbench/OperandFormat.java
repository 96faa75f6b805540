package dev.kleene.cli.workbench;

import dev.kleene.automata.ParseOptions;
import dev.kleene.cli.file.TextFile;
import org.jspecify.annotations.Nullable;

/** A kind of file that {@code @FILE} can name. Each method returns null for other kinds. */
public interface OperandFormat {
  @Nullable Operand read(TextFile file, ParseOptions options);

  @Nullable Operand read(JflapFile file);
}
