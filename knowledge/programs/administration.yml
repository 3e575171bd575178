title: The commands that administer Linux
docs: https://manpages.debian.org/bookworm/systemd/systemctl.1.en.html
tool: false
programs:
  - a2enmod
  - a2ensite
  - adduser
  - arch-chroot
  - chgrp
  - chmod
  - chown
  - chroot
  - chsh
  - emerge
  - fdisk
  - firewall-cmd
  - genfstab
  - groupadd
  - grub-install
  - grub-mkconfig
  - hwclock
  - iptables
  - journalctl
  - ldconfig
  - locale-gen
  - mkfs
  - mkinitcpio
  - mkswap
  - modprobe
  - pacstrap
  - passwd
  - swapon
  - sysctl
  - systemctl
  - timedatectl
  - ufw
  - umount
  - useradd
  - usermod
  - visudo
  - whoami
  - xbps-install
spellings: {mkfs: [mkfs.<word>]}
roles: [for_root]

commands:
  prints_nothing: [usermod, systemctl (start|stop|restart) <word>]
  opens_editor: [visudo]
  restarts: [reboot, shutdown, poweroff]
  needs_services: [systemctl, journalctl, timedatectl, ufw, modprobe]
  uses_real_home: [chsh]
