import errno
import ipaddress
import logging
import os
import signal
import socket
import sys
from argparse import ArgumentParser
from contextlib import ExitStack
from threading import Thread
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command
from django.core.wsgi import get_wsgi_application
from django.db import OperationalError, connections
from django.http.request import split_domain_port
from django.urls import reverse
from waitress import create_server

from calculators.accounts.administrators import setup_path
from calculators.framework import workers
from calculators.operations.data_folder import missing_database, refuse_wrong_folder
from calculators.operations.deployment import migration_lock, proxy_options, serving
from calculators.operations.static_files import collect
from calculators.operations.too_large import MAX_REQUEST_BYTES, ExplainingChannel
from calculators.operations.tuning import load_code, tune_interpreter, warm_worker
from calculators.reports import numbering
from config.sqlite.base import close_when_quiet, reusing_connections

MOST_WORKERS = 8  # unless more are asked for


class Command(BaseCommand):
    help = "Bring the database up to date and serve TallCheck."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves the whole office")
        parser.add_argument("--port", default=8000, type=int, help="0 takes any free port")

    def handle(self, *args: Any, **options: Any) -> None:
        with ExitStack() as held:
            self._serve(_listen(options["host"], options["port"]), held)

    def _serve(self, listener: socket.socket, held: ExitStack) -> None:
        address, port = listener.getsockname()[:2]
        settings.ALLOWED_HOSTS = allowed_hosts(address)
        count = worker_count()
        is_new, first_start_path = _prepare(held)
        held.enter_context(reusing_connections())
        held.enter_context(workers.running(count, warm_worker))
        logging.captureWarnings(True)  # or they would wait for a paused console
        tune_interpreter()
        server = create_server(
            get_wsgi_application(),
            sockets=[listener],
            # Requests that wait for a worker must leave some for pages. Each holds a connection.
            threads=32 if settings.ON_POSTGRESQL else 128,
            connection_limit=400,  # each browser keeps up to six open
            max_request_body_size=MAX_REQUEST_BYTES,
            **proxy_options(),
        )
        server.channel_class = ExplainingChannel
        # Noted, not raised: Python drops an exception that lands in a finalizer.
        stops: list[int] = []
        for stop in (signal.SIGINT, signal.SIGTERM):
            signal.signal(stop, lambda number, _: stops.append(number))
        loop = Thread(target=server.run, daemon=True)
        loop.start()
        self._announce(address, port, is_new, first_start_path)
        while loop.is_alive() and not stops:
            loop.join(0.2)
            close_when_quiet()
        server.task_dispatcher.shutdown()  # gives the running requests five seconds
        if not stops:
            raise CommandError("The server stopped by itself; the cause is above.")

    def _announce(
        self, address: str, port: int, is_new: bool, first_start_path: str | None
    ) -> None:
        url = local_url(address, port)
        lines = [f"TallCheck is running / 已启动: {url}/"]
        if ipaddress.ip_address(address).is_unspecified:
            lines.append(f"From other computers / 其他电脑访问: {office_address(port)}")
        lines.append(f"Data folder / 数据目录: {settings.DATA_DIR}")
        if is_new:
            lines.append("A new, empty database was made there. If you expected your projects,")
            lines.append("check TALLCHECK_DATA. / 已新建空数据库；如应有项目，请检查数据目录。")
        if first_start_path:
            lines.append(
                "Open this one-time link to create the administrator / 打开此链接创建管理员:"
            )
            lines.append(f"  {settings.HTTPS_ORIGIN or url}{first_start_path}")
        lines.append("Ctrl-C stops it / 按 Ctrl-C 停止")
        # A log file on Western Windows cannot hold the Chinese.
        encoding = sys.stdout.encoding or "utf-8"
        self.stdout.write("\n".join(lines).encode(encoding, "replace").decode(encoding))
        self.stdout.flush()


def worker_count() -> int:
    """One for each core, and at least two, so that one long job holds up no other."""
    if not (asked := settings.WORKERS):
        return min(max(os.cpu_count() or 2, 2), MOST_WORKERS)
    if not (asked.isdecimal() and 1 <= int(asked) <= 64):
        raise CommandError(f"TALLCHECK_WORKERS must be from 1 to 64, not {asked}.", returncode=2)
    return int(asked)


def allowed_hosts(address: str) -> list[str]:
    """Colleagues reach an office server by names and addresses that it cannot know."""
    if settings.NAMED_HOSTS or ipaddress.ip_address(address).is_loopback:
        return [*settings.ALLOWED_HOSTS, _url_host(address)]
    return ["*"]


def office_address(port: int) -> str:
    """Windows allows an underscore or Chinese in a computer's name; a web address does not."""
    name = socket.gethostname()
    if split_domain_port(name)[0]:
        return f"http://{name}:{port}/"
    try:
        found = [each for each in socket.gethostbyname_ex(name)[2] if not each.startswith("127.")]
    except (OSError, UnicodeError):
        found = []
    links = " ".join(f"http://{each}:{port}/" for each in found or ["IP-ADDRESS"])
    return f"{links} ({name} is no valid web address; use the IP / 该计算机名不能用作网址，请用 IP)"


def local_url(address: str, port: int) -> str:
    if ipaddress.ip_address(address).is_unspecified:
        address = "::1" if ":" in address else "127.0.0.1"
    return f"http://{_url_host(address)}:{port}"


def _url_host(address: str) -> str:
    return f"[{address}]" if ":" in address else address


def _listen(host: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise CommandError(f"--port must be from 0 to 65535, not {port}.", returncode=2)
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            cause = (
                f"Port {port} is in use; TallCheck may be running already. Choose another "
                f"with --port. 端口 {port} 已被占用，请用 --port 指定其他端口。"
            )
        else:
            cause = f"Cannot listen on {host}, port {port}: {error.strerror}"
        raise CommandError(cause, returncode=2) from error


def _prepare(held: ExitStack) -> tuple[bool, str | None]:
    """Ready the data and the code. Returns whether the database is new, and any one-time link."""
    try:
        refuse_wrong_folder()
        with migration_lock():
            held.enter_context(serving())
            is_new = bool(missing_database())
            call_command("migrate", interactive=False, verbosity=0)
            numbering.spend(numbering.given())  # an older database may have been copied in
            if not settings.DEBUG:
                settings.STATIC_ROOT = collect()
        first_start_path = setup_path()
    except (OSError, OperationalError) as error:
        place = f"the data folder {settings.DATA_DIR} (TALLCHECK_DATA)"
        if settings.ON_POSTGRESQL and isinstance(error, OperationalError):
            place = "the database (DATABASE_URL)"
        cause = f"Cannot use {place}: {error}"
        raise CommandError(cause, returncode=2) from error
    finally:
        connections.close_all()
    load_code()
    reverse(settings.LOGIN_URL)  # compiles every route
    return is_new, first_start_path
