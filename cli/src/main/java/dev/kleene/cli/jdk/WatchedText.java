package dev.kleene.cli.jdk;

/** A text that reports each read. The JDK's matcher can be counted or stopped in no other way. */
public record WatchedText(String text, Runnable onRead) implements CharSequence {
  @Override
  public char charAt(int index) {
    onRead.run();
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
