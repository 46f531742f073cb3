"""Opens the working directory in jdtls, builds it, and prints the class path of one source file.

Usage: jdtls.py INSTALLATION SCRATCH SOURCE. It fails if the import or any file has an error.
"""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

ERROR = 1
installation, scratch, source = (Path(word).absolute() for word in sys.argv[1:])

# With no list of Gradle's versions, the server waits for the network.
versions = scratch / "cache/tooling/gradle/versions.json"
versions.parent.mkdir(parents=True)
versions.write_text("[]")

server = subprocess.Popen(
    [sys.executable, installation / "libexec/jdtls/bin/jdtls"]
    + ["-configuration", scratch / "configuration", "-data", scratch / "data"],
    env={
        **os.environ,
        "JAVA_HOME": str(installation / "lib/jvm"),
        "XDG_CACHE_HOME": str(scratch / "cache"),
    },
    stdin=subprocess.PIPE,
    stdout=subprocess.PIPE,
    stderr=(scratch / "errors.log").open("w"),
)
statuses = []
diagnostics = {}


def send(**message):
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    server.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
    server.stdin.flush()


def receive():
    """Reads one message, and notes it if it is a status or a file's diagnostics."""
    headers = list(iter(lambda: server.stdout.readline().strip(), b""))
    if not headers:
        sys.exit("jdtls has stopped:\n" + (scratch / "errors.log").read_text())
    length = next(line for line in headers if line.startswith(b"Content-Length"))
    message = json.loads(server.stdout.read(int(length.split(b":")[1])))
    method = message.get("method")
    if method == "language/status":
        statuses.append(message["params"])
    elif method == "textDocument/publishDiagnostics":
        diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
    elif method and "id" in message:
        send(id=message["id"], result=None)
    return message


def ask(method, params):
    send(id=method, method=method, params=params)
    while (answer := receive()).get("id") != method or "method" in answer:
        pass
    if "error" in answer:
        sys.exit(f"{method}: {answer['error']['message']}")
    return answer.get("result")


def check():
    """A build reports success even after a failed import, so look at all that was said."""
    errors = [status["message"] for status in statuses if status["type"] == "Error"]
    errors += [
        f"{file}:{each['range']['start']['line'] + 1}: {each['message']}"
        for file, found in diagnostics.items()
        for each in found
        if each["severity"] == ERROR
    ]
    if errors:
        sys.exit("\n".join(errors))


signal.signal(signal.SIGALRM, lambda *_: sys.exit("jdtls took over ten minutes"))
signal.alarm(600)
try:
    ask("initialize", {"processId": os.getpid(), "rootUri": Path.cwd().as_uri(), "capabilities": {}})
    send(method="initialized", params={})
    while not any(status["type"] in ("ServiceReady", "Error") for status in statuses):
        receive()
    check()
    built = ask("java/buildWorkspace", True)
    paths = ask(
        "workspace/executeCommand",
        {
            "command": "java.project.getClasspaths",
            "arguments": [source.as_uri(), json.dumps({"scope": "runtime"})],
        },
    )
    check()
    if built != 1:
        sys.exit(f"The build ended with status {built}")
    print(os.pathsep.join(paths["classpaths"]))
finally:
    server.kill()
