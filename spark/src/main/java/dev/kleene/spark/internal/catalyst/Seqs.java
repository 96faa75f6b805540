package dev.kleene.spark.internal.catalyst;

import java.util.List;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Scala's sequences, from Java. */
final class Seqs {
  private Seqs() {}

  static <T> Seq<T> of(List<T> items) {
    return CollectionConverters.asScala(items).toVector();
  }

  static <T> List<T> toList(Seq<T> items) {
    return CollectionConverters.asJava(items);
  }
}
