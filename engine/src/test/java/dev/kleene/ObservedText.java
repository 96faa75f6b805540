package dev.kleene;

/** A text that tells a subclass of each read, to count, ration or forbid it. */
abstract class ObservedText implements CharSequence {
  private final String text;

  ObservedText(String text) {
    this.text = text;
  }

  abstract void onRead(int index);

  @Override
  public final char charAt(int index) {
    onRead(index);
    return text.charAt(index);
  }

  @Override
  public final int length() {
    return text.length();
  }

  @Override
  public final CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
