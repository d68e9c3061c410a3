# Shared by standalone-check and measure: builds the jar, and lays out Spark from its Maven jars.
# shellcheck shell=bash

module=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
bundle=$module/target/gyre-spark-bundle.jar
tools=$module/target/gyre-spark-tools.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
work=$(mktemp -d)

export SPARK_HOME=$module/target/spark SPARK_SCALA_VERSION=2.13
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
export SPARK_CONF_DIR=$work/conf SPARK_LOCAL_DIRS=$work/local
mkdir "$SPARK_CONF_DIR" "$SPARK_LOCAL_DIRS"

cat >"$SPARK_CONF_DIR/spark-defaults.conf" <<CONF
spark.ui.enabled false
spark.ui.showConsoleProgress false
spark.driver.host 127.0.0.1
spark.driver.bindAddress 127.0.0.1
spark.master.rest.enabled false
spark.sql.warehouse.dir $work/warehouse
CONF

cat >"$SPARK_CONF_DIR/log4j2.properties" <<'CONF'
rootLogger.level = warn
rootLogger.appenderRef.console.ref = console
logger.deploy.name = org.apache.spark.deploy
logger.deploy.level = info
appender.console.type = Console
appender.console.name = console
appender.console.target = SYSTEM_ERR
appender.console.layout.type = PatternLayout
appender.console.layout.pattern = %d{HH:mm:ss} %p %c{1}: %m%n
CONF

fail() {
  echo "FAILED: $1" >&2
  exit 1
}

build() {
  rm -rf "$SPARK_HOME"
  (cd "$module/.." && mvn --batch-mode --quiet -Dquick -DskipTests -Dspark-home -pl gyre-spark -am \
    package) >"$work/build.log" 2>&1 || fail "the build: $(cat "$work/build.log")"
  touch "$SPARK_HOME/RELEASE"
  "${JAVA_HOME:+$JAVA_HOME/bin/}jar" cf "$tools" -C "$module/target/test-classes" dev
}

# Becomes one of Spark's programs, as bin/spark-class would; so call it in a subshell.
spark_class() {
  local words
  mapfile -d '' words < <("$java" -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main "$@")
  # The launcher prints a NUL and a line break, and then the command's words.
  exec "${words[1]#$'\n'}" "${words[@]:2}"
}
