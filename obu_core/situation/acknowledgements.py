"""What the driver is asked to acknowledge, in the order in which it arose."""

from obu_core.data_classes import frozen
from obu_core.terms import Mode


@frozen
class ModeRequest:
    mode: Mode


@frozen
class LevelRequest:
    pass


@frozen
class BrakeRequest:
    pass


@frozen
class TextRequest:
    serial: int


Request = ModeRequest | LevelRequest | BrakeRequest | TextRequest


class Acknowledgements:
    def __init__(self) -> None:
        self.queue: list[Request] = []
        self.shown: Request | None = None
        self.changes = 0

    def request(self, request: Request) -> None:
        if request not in self.queue:
            self.queue.append(request)
            self.changes += 1

    def withdraw(self, request: Request) -> None:
        if request in self.queue:
            self.queue.remove(request)
            self.shown = None if self.shown == request else self.shown
            self.changes += 1

    def request_while(self, request: Request, condition: bool) -> None:
        (self.request if condition else self.withdraw)(request)

    def show_first(self) -> None:
        self.shown = self.queue[0]
        self.changes += 1
