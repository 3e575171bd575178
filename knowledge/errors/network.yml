# The network and the disk, which a program's own complaint often follows from.

rank: cause

errors:
  - name: disk is full
    sign:
      - (?i)No space left on device
      - not enough space on the disk
      - Disk quota exceeded
      - "ENOSPC(?!: System limit)(?!.*file watchers)"
      - don't have enough free space
    example: {output: There is not enough space on the disk., on: windows}
    cause: The disk is full.
    fix: "Free some space: empty the trash, and delete old downloads. Then repeat the command."
  - name: offline
    sign:
      - Could not resolve (?:host|proxy)
      - Temporary failure (?:in name resolution|resolving)
      - getaddrinfo:? (?:ENOTFOUND|EAI_AGAIN|failed)
      - Name or service not known
      - nodename nor servname
      - remote name could not be resolved
      - Network is unreachable
      - No such host is known
      - NAME_NOT_RESOLVED
      - server name or address could not be resolved
      - failed to lookup address
    example:
      - output: "fatal: unable to access 'https://example.org/a.git/': Could not resolve host: example.org"
        on: mac
      - output: |-
          Err:1 http://example.org stable InRelease
            Temporary failure resolving 'example.org'
          E: Unable to locate package git
        on: linux
    cause: Your laptop could not find that server on the internet.
    fix: Check that you are on the wifi, and open any web page in case the network wants you to sign in. Then check the address's spelling, and try again.
  - name: port is taken
    sign:
      - (?i)EADDRINUSE
      - address already in use
      - port is already (?:allocated|in use)
      - 'Port \d+ is (?:already )?in use(?!, trying)'
      - A server is already running
      - Only one usage of each socket address
    example: "Error: listen EADDRINUSE: address already in use 127.0.0.1:45083"
    cause: Another program is already using that port, probably the same server in another terminal.
    fix: Find that terminal and stop it with Ctrl+C, or start this one on another port.
  - name: download was cut
    sign:
      - RPC failed
      - early EOF
      - ECONNRESET
      - Connection reset by peer
      - ReadTimeoutError
      - ETIMEDOUT
      - 'curl: \((?:18|28|56)\)(?! The requested URL)'
      - "CondaHTTPError: HTTP 000"
    example:
      output: |-
        error: RPC failed; curl 18 transfer closed
        fatal: early EOF
      on: mac
    cause: The connection was too slow, or broke off.
    fix: Run the command again. If the wifi is crowded, try your phone's hotspot.
  - name: certificate not trusted
    sign:
      - (?i)SSL certificate problem
      - CERTIFICATE_VERIFY_FAILED
      - certificate verify failed
      - SELF_SIGNED_CERT
      - unable to get local issuer certificate
      - server certificate verification failed
      - signed by unknown authority
      - invalid peer certificate
      - PKIX path building failed
      - self.signed certificate in
    example:
      output: "curl: (60) SSL certificate problem: unable to get local issuer certificate"
      on: linux
    cause: The server's certificate was not trusted, as happens behind a wifi sign-in page, a VPN or a company's proxy.
    fix: Sign in to the wifi, turn off any VPN, and check your laptop's date. Do not switch certificate checks off.
  - name: no such download
    sign: ["returned error: 404", "ERROR 404: Not Found", "^404: Not Found"]
    example:
      output: "curl: (22) The requested URL returned error: 404"
      on: mac
    cause: There is nothing at that address.
    fix: "Check it for a slip. If it is as the guide has it, the link has gone out of date: tell a helper."
  - name: no certificates
    sign: 'urlopen error \[SSL: CERTIFICATE_VERIFY_FAILED(?!.*self.signed)'
    systems: [mac]
    example:
      output: "urllib.error.URLError: <urlopen error [SSL: CERTIFICATE_VERIFY_FAILED] certificate verify failed>"
      on: mac
    cause: Python from python.org has no certificates on a Mac until you install them.
    fix: Open Python's folder in Applications, and double-click “Install Certificates.command”. On a work network, ask a helper about its proxy.
  - name: a web page for a script
    sign:
      - '(?i)^\S*sh\S*: .*(?:<!DOCTYPE|<html|\b404:* .*not found)'
      - unexpected token .{0,3}<!DOCTYPE
    example:
      - output: |-
          bash: line 1: syntax error near unexpected token `newline'
          bash: line 1: `<!DOCTYPE html>'
        on: mac
      - {output: "bash: line 1: 404:: command not found", on: linux}
    cause: That address gave a web page, and not the script.
    fix: "Check the address for a slip, and that the wifi does not want you to sign in. If it is as the guide has it, the link has moved: tell a helper."
  - name: nothing is listening
    sign:
      - (?:localhost|127\.0\.0\.1|::1).{0,100}(?:refused|Couldn't connect|Could not connect)
      - 'ECONNREFUSED (?:127\.|::1)'
    rank: connection
    example: "Error: connect ECONNREFUSED 127.0.0.1:43881"
    cause: Nothing on your laptop is listening on that port.
    fix: Start the server in another terminal and leave it running. Check that the port's number is the one that it printed.
  - name: not the archive
    sign:
      - (?i)not in gzip format
      - End-of-central-directory signature not found
      - Unrecognized archive format
    rank: connection
    example: "gzip: a.gz: not in gzip format"
    cause: The download is incomplete, or is a web page in place of the file.
    fix: Delete it and download it again. `curl` needs `-L` to follow a link that has moved.
