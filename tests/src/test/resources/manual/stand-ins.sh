# Comes before the manual's commands. It gives them a machine of their own under $ROOT, and
# stands in for the terminals in which a person would leave a server running.
mkdir -p "$ROOT"/{opt,etc/caddy,etc/systemd/system,var/lib,program}
tar -xzf "$CHECKOUT/standalone/target/coin-ledger.tar.gz" -C "$ROOT/program"
export no_proxy='*'
server= shop=
trap 'echo "Failed: $BASH_COMMAND"' ERR
trap 'stop $server; stop $shop' EXIT

stop() { [ $# = 0 ] || { kill "$1" && wait "$1"; } || true; }

# Prints the line by which a process says that it is ready.
await() {
  until grep "$1" "$ROOT/output"; do
    kill -0 "$2" || { cat "$ROOT/output"; return 1; }
    sleep 0.1
  done
}

turn_to() {
  printf '\n== %s\n' "$1"
  case $1 in
    docs/migration.md) printf 'DISCORD_TOKEN=old\nWAIT=86400000\n' > .env ;;
    docs/run-a-bank.md) stop $server; server= ;;
  esac
}

# The real launcher would run Maven inside Maven.
./coin() {
  case $1 in
    serve)
      stop $server
      : > "$ROOT/output"
      "$ROOT/program/coin-ledger/bin/coin" "$@" >> "$ROOT/output" 2>&1 &
      server=$!
      await 'is listening' $server ;;
    *) JAVA_OPTS="$JAVA_OPTS -Dcoin.home=$CHECKOUT" "$ROOT/program/coin-ledger/bin/coin" "$@" ;;
  esac
}

curl() { command curl --fail --no-progress-meter "$@"; }

# The test runs inside the one, and has done the work of the other.
mvn() { :; }
npm() { :; }

shops_card() {
  curl "$BANK/api/cards" -H "Authorization: Bearer $ALICE" \
    -d '{"label":"Shop","scopes":["receive","pay"],"dailyLimit":"0.01"}' | field cardCode
}

node() {
  : > "$ROOT/output"
  COIN_URL=$BANK PORT=0 env node "$@" >> "$ROOT/output" 2>&1 &
  shop=$!
  curl "$(await 'The shop is at' $shop | grep -o 'http.*')"
}

# Everything runs as the test's own user.
sudo() {
  if [ "$1" = -u ]; then shift 2; fi
  case $1 in
    apt-get | useradd) ;;
    install) eval "$(printf '%q ' "$@" | sed 's/ -[og] coin//g')" ;;
    *) "$@" ;;
  esac
  if [ -f "$ROOT/etc/coin-ledger.env" ]; then sed -i "s#=/var/#=$ROOT/var/#" "$ROOT/etc/coin-ledger.env"; fi
}

# Runs the installed unit's command, and like systemd does not wait until it listens.
systemctl() {
  if [ "$1" = enable ]; then return; fi
  stop $server
  server=
  if [ "$1" = stop ]; then return; fi
  $(sed -n "/^ExecStart=/{s/^ExecStart=/ /; s# /# $ROOT/#g; p}" "$ROOT/etc/systemd/system/coin-ledger.service") &
  server=$!
}
