"""The signaller's end of the line: one call at a time, and the instructions that have come of the calls."""

from collections.abc import Sequence
from dataclasses import replace

from dmi_app.errors import InputError
from dmi_app.words import _
from dmi_app.world.signaller import calls, decisions
from dmi_app.world.signaller.calls import Brief, Exchange, Report, Response, Saying, Slip, Stage, Utterance
from dmi_app.world.signaller.decisions import Situation
from dmi_app.world.signaller.instructions import (
    AUTHORITIES,
    NEEDED,
    Held,
    Instruction,
    Order,
    as_time_passes,
    differences,
    plain,
    put_on_the_desk,
)
from dmi_app.world.signaller.slips import chance, slip_by_chance, with_slip
from dmi_app.world.signaller.troubles import Troubles
from obu_core.controls import Field
from obu_core.interfaces import Enter, Event
from obu_core.terms import Mode

USUAL_TRAIN = "4711"
_NEAR_ENOUGH_M = 300.0  # for the place that the driver gives, and as much again as the train runs in 30 s
_CALLS_AGAIN_MS = 10_000
_BETWEEN_CALLS_MS = 3000  # in which the driver can read how the last one ended
_SET_OFF_M = 500.0  # after which the troubles before a call are past


class Signaller:
    """Off duty it costs a cycle nothing. The first call puts it on duty."""

    def __init__(self) -> None:
        self.is_on_duty = False
        self.is_automatic = True
        self.train = USUAL_TRAIN
        self.has_timetable = False  # it knows the train's number, whatever the driver enters
        self.stage = Stage.IDLE
        self.log: list[Utterance] = []
        self.dictated: Instruction | None = None
        self.held: tuple[Held, ...] = ()
        self.taken: list[Instruction] = []  # all that were read back correctly
        self.troubles = Troubles()
        self.brief = Brief()
        self.seed: int | None = None
        self._call_began = 0  # in `log`
        self._waiting: list[Instruction] = []
        self._free_from_ms = 0
        self._unanswered: Report | None = None  # that a trainer has yet to answer
        self._is_unasked = False  # the signaller has made the present call
        self._issued = 0
        self._mode: Mode | None = None
        self._was_moving = False
        self._called_at_m: float | None = None

    @property
    def exchange(self) -> Exchange:
        said = tuple(self.log[self._call_began :])
        return Exchange(self.train, self.stage, said, self.dictated, self.held, self.is_automatic)

    @property
    def is_busy(self) -> bool:
        return self.stage is not Stage.IDLE or bool(self._waiting)

    def holding(self, *orders: Order) -> list[Held]:
        return [held for held in self.held if held.instruction.order in orders]

    def go_on_duty(self, seed: int | None) -> None:
        """With a seed, an instruction is now and then for another train or marker."""
        self.is_on_duty, self.seed = True, seed

    def put_in_timetable(self, train: str) -> None:
        self.train, self.has_timetable = train, True

    def attend(self, now: Situation, events: Sequence[Event]) -> None:
        """After each cycle."""
        mode, train = now.display.mode, now.train
        self.troubles.follow(now.display, now.now_ms)
        if self.held:
            kept = (as_time_passes(held, mode, self._mode or mode, train) for held in self.held)
            if (held := tuple(filter(None, kept))) != self.held:
                self.held = held
        if mode is Mode.RV and self._was_moving and not train.speed_mps:  # 6.36.3
            self.troubles.renew(Report.REVERSING, now.now_ms)
        if train.speed_mps and mode not in (Mode.TR, Mode.PT):
            self.troubles.is_tripped = False
        self._mode, self._was_moving = mode, bool(train.speed_mps)
        for event in events:
            if isinstance(event, Enter) and not self.has_timetable:
                self.train = dict(event.values).get(Field.TRAIN_RUNNING_NUMBER, self.train)
        if self._called_at_m is not None and abs(train.front_m - self._called_at_m) > _SET_OFF_M:
            self._called_at_m = None
            self.troubles.forget_the_past()
        if self._waiting and self.stage is Stage.IDLE and now.now_ms >= self._free_from_ms:
            self._ring(self._waiting.pop(0), now)

    def take(self, action: calls.CallAction, now: Situation) -> None:
        """It is answered at once. What does not fit the stage of the call raises InputError."""
        self.is_on_duty = True
        self.troubles.follow(now.display, now.now_ms)
        match action:
            case calls.Call():
                self._take_call(action, now)
            case calls.Respond(response):
                self._take_response(response, now)
            case calls.ReadBack(written):
                self._check(written, now)
            case calls.Dictate(instruction):
                self._dictate(instruction, now)
            case calls.Tell(text, about):
                self._tell(text, about, now)
            case Brief():
                self.brief = action
            case calls.SeedSignaller(seed):
                self.seed = seed
            case calls.SetSignaller(automatic):
                self.is_automatic = automatic
                if automatic and self.stage is Stage.CALLED:
                    self._answer(self._unanswered or Report.READY, now)

    def _take_call(self, call: calls.Call, now: Situation) -> None:
        if self.stage is not Stage.IDLE:
            raise InputError(_("A call is going on. Finish it, or hang up."))
        self._call_began, self._is_unasked = len(self.log), False
        self.log.append(Utterance(now.now_ms, Saying.CALL, call.train, None, call.report, call.place_m))
        near_m = _NEAR_ENOUGH_M + abs(now.train.speed_mps) * 30
        if plain(call.train) != plain(self.train):  # C2: nothing is given to a train that is not identified
            self._end_with(Utterance(now.now_ms, Saying.UNKNOWN_TRAIN, call.train))
        elif abs(call.place_m - now.train.front_m) > near_m:
            self._end_with(Utterance(now.now_ms, Saying.WRONG_PLACE, self.train))
        elif self._note(call.report, now) or not self.is_automatic:
            self.stage, self._unanswered = Stage.CALLED, call.report
            if self.is_automatic:
                self._answer(call.report, now)
        else:
            self._end_with(Utterance(now.now_ms, Saying.NOT_SO, self.train))

    def _note(self, report: Report, now: Situation) -> bool:
        """Whether the signaller believes it."""
        is_borne_out = decisions.is_borne_out(report, self.troubles.seen, now)
        if not is_borne_out and report not in decisions.TAKEN_ON_TRUST:
            return False
        if report is Report.ROUTE_UNSUITABLE and now.train.speed_mps:  # 6.38: the train is stopped first
            return True
        self.troubles.make_known(report)
        if is_borne_out:
            self.troubles.make_event_known(report)
        self._called_at_m = now.train.front_m
        return True

    def answer_to(self, report: Report, now: Situation) -> Instruction | Saying:
        """What the rules call for."""
        return decisions.decide(report, now, self.brief, self.held, self.troubles)

    def _answer(self, report: Report, now: Situation) -> None:
        answer = self.answer_to(report, now)
        if isinstance(answer, Saying):
            self._end_with(Utterance(now.now_ms, answer, self.train, report=report))
        else:
            self._offer(self._completed(answer, now), now)

    def _dictate(self, instruction: Instruction, now: Situation) -> None:
        if instruction.order is Order.REVOKE and not instruction.revokes and self.held:
            instruction = instruction._replace(revokes=self.held[-1].instruction.identifier)
        if any(getattr(instruction, box) in (None, "") for box in NEEDED.get(instruction.order, ())):
            raise InputError(_("Instruction $number has an empty box.", number=instruction.order.value))
        from_m, to_m = instruction.from_m, instruction.to_m
        if from_m is not None and to_m is not None and to_m <= from_m:
            raise InputError(_("The stretch of the instruction ends before it begins."))
        if instruction.revokes and instruction.revokes not in [it.instruction.identifier for it in self.held]:
            raise InputError(_("No instruction $identifier holds.", identifier=instruction.revokes))
        if self.stage is Stage.CALLED:
            self._offer(self._completed(instruction, now), now)
        elif self.is_busy or now.now_ms < self._free_from_ms:
            self._waiting.append(instruction)
        else:
            self._ring(instruction, now)

    def _ring(self, instruction: Instruction, now: Situation) -> None:
        self._call_began, self._is_unasked = len(self.log), True
        self._offer(self._completed(instruction, now), now)

    def _completed(self, instruction: Instruction, now: Situation) -> Instruction:
        self._issued += 1
        number = chance(self.seed, self._issued, round(now.train.front_m, -2))
        identifier = instruction.identifier or str(100 + chance(self.seed) % 800 + self._issued)
        instruction = instruction._replace(train=instruction.train or self.train, identifier=identifier)
        slip = self.brief.slip
        if slip is Slip.BY_CHANCE:
            slip = slip_by_chance(number) if self.seed is not None and self.is_automatic else Slip.NONE
        elif slip is not Slip.NONE:
            self.brief = replace(self.brief, slip=Slip.NONE)
        return with_slip(instruction, slip)

    def _offer(self, instruction: Instruction, now: Situation) -> None:
        self.stage, self.dictated = Stage.OFFERED, instruction
        self._say(Saying.PREPARE, now)

    def _take_response(self, response: Response, now: Situation) -> None:
        stages = {
            Response.READY: (Stage.OFFERED,),
            Response.SAY_AGAIN: (Stage.OFFERED, Stage.DICTATED),
            Response.QUERY: (Stage.DICTATED,),
            Response.HANG_UP: (Stage.CALLED, Stage.OFFERED, Stage.DICTATED),
        }
        if self.stage not in stages[response]:
            raise InputError(_("That does not fit this point of the call."))
        self._say(Saying(response), now)
        if response is Response.HANG_UP:
            self._hang_up(now)
        elif response is Response.QUERY and not self._is_for_this_train(now):
            self._begin_anew(Saying.QUERY_UPHELD, now)
        elif response is Response.SAY_AGAIN and self.stage is Stage.OFFERED:
            self._say(Saying.PREPARE, now)
        else:
            if response is Response.QUERY:
                self._say(Saying.QUERY_REFUTED, now)
            self.stage = Stage.DICTATED
            self._say(Saying.DICTATE, now)

    def _hang_up(self, now: Situation) -> None:
        if self.dictated and (self._is_unasked or self.dictated.order is Order.STAND) and self.is_automatic:
            self._waiting.insert(0, decisions.put_right(self.dictated, self.train, now))
        self.stage, self.dictated, self._free_from_ms = Stage.IDLE, None, now.now_ms + _CALLS_AGAIN_MS

    def _is_for_this_train(self, now: Situation) -> bool:
        return self.dictated is not None and decisions.is_for(self.dictated, self.train, now)

    def _begin_anew(self, saying: Saying, now: Situation) -> None:
        assert self.dictated
        self._say(saying, now)
        right = decisions.put_right(self.dictated, self.train, now)
        if self.is_automatic:
            self._offer(right, now)
        else:
            self.stage, self.dictated = Stage.CALLED, None

    def _check(self, written: Instruction, now: Situation) -> None:
        if self.stage is not Stage.DICTATED or self.dictated is None:
            raise InputError(_("Nothing has been dictated, so there is nothing to read back."))
        dictated = self.dictated
        self.log.append(Utterance(now.now_ms, Saying.READ_BACK, self.train, written))
        if wrong := differences(dictated, written):
            self.log.append(Utterance(now.now_ms, Saying.ERROR, self.train, dictated, text=" ".join(wrong)))
            self._say(Saying.DICTATE, now)
        elif not self._is_for_this_train(now):
            self._begin_anew(Saying.SLIP_NOT_QUERIED, now)
        else:
            self._put_in_force(dictated, now)
            self._end_with(Utterance(now.now_ms, Saying.CORRECT, self.train, dictated))

    def _put_in_force(self, instruction: Instruction, now: Situation) -> None:
        """C2: 4 withdraws the one that it names, and 1, 2 and 7 withdraw a 3."""
        replaced = AUTHORITIES | {Order.STAND} if instruction.order in AUTHORITIES else ()
        self.troubles.is_tripped &= instruction.order not in AUTHORITIES
        kept = (it for it in self.held if it.instruction.order not in replaced)
        self.held = tuple(it for it in kept if it.instruction.identifier != instruction.revokes)
        if instruction.order is not Order.REVOKE:
            self.held += (put_on_the_desk(instruction, now.now_ms, now.train, now.track),)
        self.taken.append(instruction)

    def _tell(self, text: str, about: Report | None, now: Situation) -> None:
        if about:
            self.troubles.make_known(about)
        told = Utterance(now.now_ms, Saying.TELL, self.train, report=about, text=text)
        if self.stage in (Stage.OFFERED, Stage.DICTATED):
            self.log.append(told)
            return
        is_fresh = bool(self.log) and now.now_ms < self._free_from_ms  # it adds to what was just said
        if self.stage is Stage.IDLE and not is_fresh:
            self._call_began = len(self.log)
        self._end_with(told)

    def _say(self, saying: Saying, now: Situation) -> None:
        self.log.append(Utterance(now.now_ms, saying, self.train, self.dictated))

    def _end_with(self, last: Utterance) -> None:
        self.log.append(last)
        self.stage, self.dictated, self._unanswered = Stage.IDLE, None, None
        self._free_from_ms = last.time_ms + _BETWEEN_CALLS_MS
