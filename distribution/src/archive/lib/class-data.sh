# A part of bin/quoin. Keeps archives of loaded classes in the user's cache, from which the JVM starts sooner.
# Whatever goes wrong here, the command still runs, only without an archive.

# Sets class_data to the archive for $command, if there is one. The first convert makes its own.
find_class_data() {
    class_data=
    cache=${QUOIN_CACHE-${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}}
    [ -n "$cache" ] || return
    [ -n "${QUOIN_CACHE-}" ] || cache=$cache/quoin
    # The JVM reads a colon as the end of one archive's name, and fails on options that rule out an archive.
    case $cache in *:*) return ;; esac
    case $user_options in *Archive* | *Xshare* | *XX:AOT*) return ;; esac
    # An archive is code, so one from another user's folder is not run.
    [ -d "$cache" ] || (umask 077 && mkdir -p "$cache") 2>/dev/null
    [ -O "$cache" ] || return

    # The JVM tells jars apart by size and date, which two builds can share. It checks the bundles' classes itself.
    key=$({
        LC_ALL=C TZ=UTC ls -lLn "$(command -v "$java")" "$root"/lib/*.jar "$root"/bundles/*/*.jar "$root"/plugins/*.jar
        cat "$root"/lib/*.jar
    } 2>/dev/null | cksum)
    case $command in
        convert | assemble) stem=$cache/quoin-convert-${key%% *} ;;
        *) stem=$cache/quoin-serve-${key%% *} ;;
    esac
    take_class_data && return
    # A server starts too seldom to repay the warm-up, unless the user has asked for a cache.
    case $command,${QUOIN_CACHE:+asked} in convert,* | serve,asked) make_class_data && take_class_data ;; esac
}

# A part of an archive, as a power cut or a broken copy leaves, would crash the JVM. So its name ends in its size.
take_class_data() {
    for archive in "$stem"-*.jsa; do
        if [ -f "$archive" ] && [ -r "$archive" ] && [ "$archive" = "$stem-$(($(wc -c <"$archive"))).jsa" ]; then
            class_data=$archive
            return
        fi
    done
    return 1
}

# The draft's folder is the lock. After a failure it stays for a day, so that not every run tries again.
make_class_data() (
    draft=$stem.draft
    find "$cache/." ! -name . -prune -name 'quoin-*.draft' -mtime +0 -exec rm -rf {} + 2>/dev/null
    mkdir "$draft" 2>/dev/null || exit
    trap 'rm -rf "$draft"; kill $$ 2>/dev/null; exit' HUP INT TERM
    [ -t 2 ] && echo "quoin: preparing for faster starts, once" >&2
    # No variable may lead the warm-up to the user's own home or database.
    # shellcheck disable=SC2086
    if env -i PATH="$PATH" HOME="$HOME" LANG="$LANG" LC_ALL="$LC_ALL" LC_CTYPE="$LC_CTYPE" \
        "$java" $common $brief -Xnoclassgc "-XX:ArchiveClassesAtExit=$draft/classes" "-XX:ErrorFile=$draft/crash" \
        -Dquoin.distribution="$root" -cp "$classes" dev.quoin.cli.WarmUp "$command" "$draft" &&
        [ -s "$draft/classes" ] && mv -f "$draft/classes" "$stem-$(($(wc -c <"$draft/classes"))).jsa"; then
        rm -rf "$draft"
        cd "$cache" && ls -t quoin-*.jsa | tail -n +9 | xargs rm -f
    else
        rm -rf "${draft:?}"/*
    fi </dev/null >/dev/null 2>&1
)
