# Builds a clone on first use and when its sources have changed. The launcher reads this file in, with $root the clone,
# $lib the folder for the jar, and $classes the file that share_classes makes.

# Contents, not dates: a checkout or a wrong clock must not hide a change or fake one.
sources=$(cd "$root" && find pom.xml ./*/pom.xml ./*/src/main -type f -exec cksum {} + | LC_ALL=C sort | cksum)

is_current() {
    [ -f "$lib/u9400.jar" ] && [ "$(cat "$lib/sources" 2>/dev/null)" = "$sources" ]
}

# The lock is a symbolic link to its holder's process number, so that it is made and named in one step.
take_lock() {
    mkdir -p "$lib" && [ -w "$lib" ] || fail "cannot build in $lib"
    until ln -s $$ "$lib/lock" 2>/dev/null; do
        holder=$(readlink "$lib/lock")
        if [ -z "$holder" ]; then
            ln -s $$ "$lib/lock" && break
            [ -h "$lib/lock" ] || fail "cannot make the lock $lib/lock"
        elif ! kill -0 "$holder" 2>/dev/null && [ "$(readlink "$lib/lock")" = "$holder" ]; then
            rm -f "$lib/lock"
        else
            sleep 1
        fi
    done
    trap 'rm -f "$lib/lock"' EXIT
    trap 'exit 130' HUP INT TERM
}

# Files are put in place by renaming, since another run may be using the old ones.
build() {
    command -v mvn >/dev/null || fail "cannot find mvn; install Maven, which builds u9400 on first use"
    echo "u9400: building, which takes a minute the first time" >&2
    if ! (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl dist -am package) \
        </dev/null >"$lib/build.log" 2>&1; then
        tail -n 30 "$lib/build.log" >&2
        fail "the build failed; its output is in $lib/build.log"
    fi
    rm -f "$classes"
    cp "$root/dist/target/quick/u9400.jar" "$lib/new.jar" && mv -f "$lib/new.jar" "$lib/u9400.jar" || exit 2
    cp "$root/dist/target/quick/classes.list" "$lib" && share_classes
    echo "$sources" >"$lib/sources"
}

if ! is_current; then
    take_lock
    is_current || build
    rm -f "$lib/lock"
    trap - EXIT HUP INT TERM
fi
