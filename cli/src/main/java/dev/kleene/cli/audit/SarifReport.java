package dev.kleene.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kleene.cli.audit.source.PatternUse;
import dev.kleene.cli.command.Version;
import dev.kleene.cli.jdk.AuditVerdict;
import dev.kleene.cli.jdk.Evidence;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.util.List;

/** A SARIF 2.1.0 log, with a rule for each verdict but {@code linear}. */
final class SarifReport {
  private record SarifRule(AuditVerdict verdict, String level, String description) {}

  private static final List<SarifRule> RULES =
      List.of(
          new SarifRule(
              AuditVerdict.EXPONENTIAL, "error", "java.util.regex can take exponential time"),
          new SarifRule(AuditVerdict.OVERFLOW, "error", "java.util.regex can overflow the stack"),
          new SarifRule(
              AuditVerdict.POLYNOMIAL, "warning", "java.util.regex can take polynomial time"),
          new SarifRule(
              AuditVerdict.UNKNOWN,
              "note",
              "A pattern is neither proved linear nor shown to hurt"));

  private final JsonGenerator json;

  private SarifReport(JsonGenerator json) {
    this.json = json;
  }

  static String of(AuditResults results) throws IOException {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = JsonReport.JSON.createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
      json.writeStringField("version", "2.1.0");
      json.writeArrayFieldStart("runs");
      new SarifReport(json).run(results);
      json.writeEndArray();
      json.writeEndObject();
    }
    return out + "\n";
  }

  private void run(AuditResults results) throws IOException {
    json.writeStartObject();
    tool();
    invocation(results.skipped());
    json.writeArrayFieldStart("results");
    for (AuditedPattern pattern : results.worstFirst()) {
      for (SarifRule rule : RULES) {
        if (rule.verdict() == pattern.verdict()) {
          result(rule, pattern);
        }
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void tool() throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "kleene audit");
    json.writeStringField("version", Version.number());
    json.writeArrayFieldStart("rules");
    for (SarifRule rule : RULES) {
      json.writeStartObject();
      json.writeStringField("id", rule.verdict().word());
      message("shortDescription", rule.description());
      json.writeObjectFieldStart("defaultConfiguration");
      json.writeStringField("level", rule.level());
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void invocation(List<String> skipped) throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", true);
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (String text : skipped) {
      json.writeStartObject();
      json.writeStringField("level", "warning");
      message("message", text);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private void result(SarifRule rule, AuditedPattern pattern) throws IOException {
    StringBuilder text =
        new StringBuilder("The verdict on this pattern is " + pattern.headline() + ".");
    for (Evidence evidence : pattern.judgement().evidence()) {
      text.append(" On %s: %s.".formatted(evidence.input().toJava(), evidence.observed()));
    }
    if (pattern.verdict() == AuditVerdict.UNKNOWN) {
      text.append(" That is because ").append(pattern.judgement().reason()).append('.');
    }
    json.writeStartObject();
    json.writeStringField("ruleId", rule.verdict().word());
    json.writeStringField("level", rule.level());
    message("message", text.toString());
    if (!pattern.use().file().isEmpty()) {
      location(pattern.use());
    }
    json.writeFieldName("properties");
    JsonReport.write(pattern, json);
    json.writeEndObject();
  }

  private void location(PatternUse use) throws IOException {
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", uri(use.file()));
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", use.line());
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndArray();
  }

  private static String uri(String name) {
    File file = new File(name);
    if (file.isAbsolute()) {
      return file.toURI().toASCIIString().replaceFirst("^file:/(?!/)", "file:///");
    }
    String path = name.replace(File.separatorChar, '/');
    return URLEncoder.encode(path.startsWith("./") ? path.substring(2) : path, UTF_8)
        .replace("+", "%20")
        .replace("%2F", "/");
  }

  /** In SARIF's messages, a single brace marks a placeholder and "](" a link. */
  private void message(String field, String text) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", text.replace("{", "{{").replace("}", "}}").replace("](", "\\]("));
    json.writeEndObject();
  }
}
