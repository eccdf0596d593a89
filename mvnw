#!/bin/sh
# Starts the installed Maven. For exec:java it first compiles the modules that the harness needs,
# so that the command works on a fresh clone.
if [ -n "$MAVEN_HOME" ] && [ -x "$MAVEN_HOME/bin/mvn" ]; then
    maven="$MAVEN_HOME/bin/mvn"
elif command -v mvn >/dev/null 2>&1; then
    maven=mvn
else
    echo "mvnw: Maven 3.8 or newer is needed. Install it (apt install maven, brew install maven) or set MAVEN_HOME." >&2
    exit 2
fi
for argument in "$@"; do
    if [ "$argument" = exec:java ]; then
        # Quiet, so that standard output holds the harness's results; -Dfast leaves linting to `verify`.
        set -- --quiet -Dfast --also-make compile "$@"
        break
    fi
done
exec "$maven" --file "$(dirname "$0")/pom.xml" "$@"
