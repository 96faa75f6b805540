package dev.kleene.cli.audit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.kleene.cli.jdk.CallNames;
import dev.kleene.cli.jdk.Evidence;
import dev.kleene.cli.jdk.Judgement;
import java.io.IOException;
import java.io.StringWriter;
import java.util.BitSet;
import java.util.List;

/** A line of JSON for each pattern. */
final class JsonReport {
  /** Escapes keep a lone surrogate, which UTF-8 cannot. */
  static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private JsonReport() {}

  static String of(List<AuditedPattern> patterns) throws IOException {
    StringWriter out = new StringWriter();
    for (AuditedPattern pattern : patterns) {
      try (JsonGenerator json = JSON.createGenerator(out)) {
        write(pattern, json);
      }
      out.write('\n');
    }
    return out.toString();
  }

  static void write(AuditedPattern pattern, JsonGenerator json) throws IOException {
    Judgement judgement = pattern.judgement();
    List<Evidence> evidence = judgement.evidence();
    json.writeStartObject();
    json.writeStringField("pattern", pattern.regex());
    if (evidence.isEmpty()) {
      json.writeStringField("verdict", judgement.verdict().word());
      for (String part : List.of("prefix", "pump", "suffix")) {
        json.writeNullField(part);
      }
    } else {
      write(evidence.get(0), json);
    }
    if (evidence.size() > 1) {
      json.writeObjectFieldStart("also");
      write(evidence.get(1), json);
      json.writeEndObject();
    }
    if (!judgement.reason().isEmpty()) {
      json.writeStringField("reason", judgement.reason());
    }
    json.writeStringField("call", CallNames.word(judgement.call()));
    json.writeNumberField("flags", pattern.use().flags());
    if (!pattern.use().file().isEmpty()) {
      json.writeStringField("file", pattern.use().file());
      json.writeNumberField("line", pattern.use().line());
    }
    if (!pattern.use().api().isEmpty()) {
      json.writeStringField("api", pattern.use().api());
      json.writeBooleanField("callAssumed", pattern.isCallAssumed());
      json.writeBooleanField("backreference", pattern.hasBackreference());
    }
    json.writeEndObject();
  }

  private static void write(Evidence evidence, JsonGenerator json) throws IOException {
    json.writeStringField("verdict", evidence.verdict().word());
    if (evidence.degree() > 0) {
      json.writeNumberField("degree", evidence.degree());
    }
    json.writeStringField("prefix", evidence.input().prefix());
    json.writeStringField("pump", evidence.input().pump());
    json.writeStringField("suffix", evidence.input().suffix());
    json.writeArrayFieldStart("fault");
    BitSet fault = evidence.fault();
    for (int start = fault.nextSetBit(0), end; start >= 0; start = fault.nextSetBit(end)) {
      end = fault.nextClearBit(start);
      json.writeArray(new int[] {start, end}, 0, 2);
    }
    json.writeEndArray();
  }
}
