import java.util.regex.Pattern;

class Accounts {
  private static final String LABEL = "[a-z0-9]+";
  private static final Pattern HOST = Pattern.compile(LABEL + "(\\." + LABEL + ")*");
  private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d+");
  private static final Pattern QUOTED = Pattern.compile("([\"'])\\w*\\1");

  boolean isValid(String host, String balance, String name) {
    return HOST.matcher(host).matches()
        && NUMBER.matcher(balance).matches()
        && QUOTED.matcher(name).matches();
  }

  String[] fields(String line) {
    return line.split("\\s*,\\s*");
  }

  boolean isAllowed(String name, String rule) {
    return name.matches(rule);
  }
}
