# Says what a running command is doing, by what Linux shows of its processes. Elsewhere it says nothing.
# $mark is in the environment of each of them, and $shell is the id of the shell that started it.
[ -d /proc/self ] || exit 0
cd /proc || exit 0
ids=$(grep -l "$mark" [0-9]*/environ | cut -d/ -f1)
sockets=$(cat net/tcp net/tcp6)

is_terminal() {
  case $(readlink "$1") in /dev/pts/* | /dev/tty) ;; *) false ;; esac
}

for id in $(echo "$ids") "$shell"; do
  has_tcp=
  for inode in $(ls -l "$id/fd" | sed -n 's/.*socket:\[\([0-9]*\)\]/\1/p'); do
    # 0A is the state of one that listens. Its port is in hexadecimal.
    found=$(echo "$sockets" | awk -v inode="$inode" '$10 == inode { sub(/.*:/, "", $2); print $4, $2 }')
    case $found in "0A "*) echo "listens ${found#* }" ;; ?*) has_tcp=yes ;; esac
  done
  # A program may keep an eye on the keyboard while its child does the work.
  has_child=$(grep -l "^PPid:[[:space:]]*$id\$" [0-9]*/status)
  case $(cat "$id/wchan") in
    # A plain read waits in the same place for a terminal and for the network.
    wait_woken | n_tty_read) [ -z "$has_tcp" ] && is_terminal "$id/fd/0" && echo reads ;;
    *epoll* | ep_poll)
      for watched in $(cat "$id"/fdinfo/* | awk '$1 == "tfd:" { print $2 }'); do
        [ -z "$has_child" ] && is_terminal "$id/fd/$watched" && echo reads
      done
      ;;
    # What these wait for is not shown, but a line editor turns the terminal's own editing off.
    *select* | *poll*) [ -z "$has_child$has_tcp" ] && stty -a <"$id/fd/0" | grep -q -e -icanon && echo reads ;;
  esac
done
