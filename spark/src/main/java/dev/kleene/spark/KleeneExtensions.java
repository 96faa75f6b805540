package dev.kleene.spark;

import dev.kleene.spark.internal.catalyst.AddedFunction;
import dev.kleene.spark.internal.catalyst.KeepFiltersSelective;
import dev.kleene.spark.internal.catalyst.UseKleene;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Runs Spark SQL's regex functions on Kleene, and adds {@code kleene_like} and {@code
 * kleene_which}. Name this class in {@code spark.sql.extensions}.
 */
public final class KleeneExtensions implements SparkSessionExtensionsProvider {
  /** The SQL setting that, when {@code false}, leaves Spark's functions to Spark. */
  public static final String ENABLED = "spark.kleene.enabled";

  /** Spark calls this. */
  public KleeneExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    extensions.injectPlanNormalizationRule(session -> new UseKleene(session, ENABLED));
    extensions.injectPreCBORule(session -> new KeepFiltersSelective());
    AddedFunction.registrations().forEach(extensions::injectFunction);
    return BoxedUnit.UNIT;
  }
}
