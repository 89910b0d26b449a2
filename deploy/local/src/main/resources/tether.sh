# Usage: sh -c "$(cat tether.sh)" tether SIGNAL SECONDS COMMAND...
# Becomes COMMAND, and leaves a watcher on standard input. That pipe closes when the launcher lets go of it or is
# killed. The watcher then sends SIGNAL, and KILL after SECONDS, so that no process outlives the launcher.
signal=$1
patience=$2
shift 2
# Ctrl-C reaches the whole process group, but it is the launcher that stops the processes, in order.
trap '' INT HUP
exec 3<&0 </dev/null
( (
  trap '' TERM
  read -r _ <&3
  kill -s "$signal" $$ && kill -s CONT $$
  while kill -0 $$; do
    [ "$patience" -gt 0 ] || { kill -s KILL $$; exit; }
    patience=$((patience - 1))
    sleep 1
  done
) >/dev/null 2>&1 & )
exec "$@" 3<&-
