"""late_reader.py KIND COMMAND...: copies COMMAND's output, which goes to a non-blocking KIND.

The reader starts late and pauses often, so the stream fills up. Deno cannot set up such streams.
"""
import os
import pty
import select
import socket
import subprocess
import sys
import time
import tty


def open_stream(kind):
    if kind == "pipe":
        return os.pipe()
    if kind == "terminal":
        reader, writer = pty.openpty()
        tty.setraw(writer)
        return reader, writer
    if kind == "network":
        with socket.create_server(("127.0.0.1", 0)) as server:
            writer = socket.create_connection(server.getsockname())
            reader, _ = server.accept()
    else:
        reader, writer = socket.socketpair()
    writer.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 8192)
    return reader.detach(), writer.detach()


reader, writer = open_stream(sys.argv[1])
os.set_blocking(writer, False)
child = subprocess.Popen(sys.argv[2:], stdout=writer)
select.select([reader], [], [], 30)
time.sleep(0.1)
while True:
    has_ended = child.poll() is not None
    if select.select([reader], [], [], 0.3 if has_ended else 0.02)[0]:
        sys.stdout.buffer.write(os.read(reader, 6000))
        time.sleep(0.001)
    elif has_ended:
        sys.exit(child.returncode)
