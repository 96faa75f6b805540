package dev.kleene.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private static final Flag SIZE = Flag.of("-s --size=NUM", "");
  private static final Flag COLOR =
      Flag.of("--color --colour[=WHEN]", "", "always", "auto", "never");
  private static final FlagGroup FLAGS =
      new FlagGroup(
          "",
          Flag.of("-a --all", ""),
          Flag.of("--almost", ""),
          Flag.of("-NUM", ""),
          Flag.of("--column", "").yielding(),
          SIZE,
          COLOR);

  private static Arguments parse(String line) {
    return Arguments.parse(new Usage("", "", List.of(FLAGS), List.of()), List.of(line.split(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -as5 x            | --all --size=5 [x]
          x -as -a -        | --all --size=-a [x, -]
          -12a3             | -NUM=12 --all -NUM=3 []
          --si 1 --size=    | --size=1 --size= []
          --col x --colu    | --color --column [x]
          --colou=auto      | --color=auto []
          -a -- -a --       | --all [-a, --]
          """)
  void readsAsGnuProgramsDo(String line, String expected) {
    Arguments arguments = parse(line);
    String options =
        arguments.options().stream()
            .map(
                option ->
                    option.flag().spelling()
                        + (option.value() == null ? " " : "=" + option.value() + " "))
            .collect(Collectors.joining());
    assertEquals(expected, options + arguments.operands());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -az       | unknown option '-z'
          --al      | '--al' could be --all or --almost
          --all=1   | --all takes no value
          -as       | -s needs a value: -s, --size=NUM
          """)
  void namesTheMistake(String line, String message) {
    assertEquals(message, assertThrows(UsageException.class, () -> parse(line)).getMessage());
  }

  @Test
  void checksValues() {
    assertEquals(Long.MAX_VALUE, parse("-s 99999999999999999999").number(SIZE, 0));
    assertThrows(UsageException.class, () -> parse("-s -1").number(SIZE, 0));
    assertEquals("never", parse("--color=n").choice(COLOR, ""));
    assertThrows(UsageException.class, () -> parse("--color=a").choice(COLOR, ""));
  }
}
