/** Regular expressions that match in linear time, and the automata and grammars behind them. */
@org.jspecify.annotations.NullMarked
module dev.kleene {
  requires static org.jspecify;

  exports dev.kleene;
  exports dev.kleene.audit;
  exports dev.kleene.automata;
  exports dev.kleene.grammar;
}
