# Unpacks the root from descriptor 3 into memory, and moves into it. With `chroot` its root user could climb out
# again, so the host's folders are unmounted. Of the host's devices it gets only those that hold nothing.
# $1 and $2 are the host's resolv.conf and hosts, and $3 is the command that keeps the machine alive.
set -e
export PATH=/usr/sbin:/usr/bin:/sbin:/bin
mount -t tmpfs -o mode=755 clean /tmp
cd /tmp
tar -x --numeric-owner --exclude='./dev/*' -f - <&3
exec 3<&-
mount -t proc proc proc
mkdir dev/pts dev/shm host
chmod 1777 dev/shm
for name in null zero full random urandom tty; do touch dev/$name; mount --bind /dev/$name dev/$name; done
mount -t devpts -o newinstance,ptmxmode=666,mode=620,gid=5 devpts dev/pts
ln -s pts/ptmx dev/ptmx
ln -s /proc/self/fd dev/fd
ln -s fd/0 dev/stdin; ln -s fd/1 dev/stdout; ln -s fd/2 dev/stderr
pivot_root . host
cd /
umount -l /host
rmdir /host
hostname clean
printf '%s\n' "$1" >/etc/resolv.conf
printf '%s\n127.0.1.1 clean\n' "$2" >/etc/hosts
exec env -i bash -c "$3"
