"""All that one combination and variant of a scenario plays. Making it finds every fault of the file."""

from dataclasses import replace

from dmi_app.scenario import size_limits
from dmi_app.scenario.reading import start_conditions
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.scenario.reading.step_expansion import Expander
from dmi_app.scenario.reading.step_reader import BODY_KEYS, Look, Step, read_conditions, read_steps
from dmi_app.scenario.steps.call_verbs import Speak
from dmi_app.scenario.steps.gauges import OF_CALLS
from dmi_app.scenario.steps.scenery_verbs import signals_put_up, split_at_start
from dmi_app.scenario.steps.tasks import Apply, WaitUntil
from dmi_app.scenario.steps.times_and_places import TIME
from dmi_app.scenario.steps.verbs import TRACK, read_tasks
from dmi_app.scenario.train_and_line import Setting, read_setting
from dmi_app.storage.node import Node
from dmi_app.world.actions import Action, AddRbc, SetAnswer
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.equipment import Device
from obu_core.data_classes import frozen

START_MARK = "start"

HEED = "heed_track_conditions"
_DEVICES = frozenset(Device)


@frozen
class Script:
    setting: Setting
    position_m: float
    accuracy_m: float
    preparation: tuple[Step, ...]
    steps: tuple[Step, ...]  # the last one holds the end conditions
    heeds_track_conditions: bool
    has_calls: bool

    def cold_simulation(self) -> Simulation:
        setting = self.setting
        if setting.line:
            simulation = setting.line.simulation(setting.vehicle)
        else:
            simulation = Simulation(setting.vehicle, self.position_m)
            simulation.odometer.error = 0.0  # places are exact, as on a test bench; the doubt still grows
        simulation.condition_work.is_heeded = self.heeds_track_conditions
        if setting.running_number:
            simulation.signaller.put_in_timetable(setting.running_number)
        return simulation


def make_script(scenario: Scenario, combination: Combination, variant: str) -> Script:
    scope = scenario.scope(combination, variant)

    def filled(key: str) -> Node:
        return scope.filled(scenario.part(key))

    def steps_of(node: Node | None) -> list[Step]:
        return read_steps(expander.drafts(node), setting) if node else []

    setting = read_setting(
        filled("train"), filled("line"), filled("rbcs"), combination.level, scenario.path.parent
    )
    setting.vehicle = setting.vehicle.in_baseline(scenario.baseline)
    expander = Expander(scenario.part("sequences"), scope, BODY_KEYS)
    written = scenario.part("start").mapping(optional=start_conditions.KEYS)
    options = {key: scope.filled(written[key]) for key in written if key not in start_conditions.STEP_KEYS}
    options = {key: node for key, node in options.items() if not node.is_null}
    begin = start_conditions.read_start(scenario.part("start"), options, combination, setting)
    if setting.line is None:
        setting.briefing = replace(setting.briefing, level=begin.level)

    stations = setting.stations.values()
    rbcs: list[Action] = [AddRbc(station.peer, station.version, begin.t_nvcontact_s) for station in stations]
    withheld = [SetAnswer(station.peer, answer, False) for station in stations for answer in station.withheld]
    track, behind = split_at_start(read_tasks(filled("track"), setting, TRACK), setting, begin.reached_m)
    setting.signals += signals_put_up(track)
    preparation = [
        Step(None, "The trackside is laid out.", tasks=(Apply("add the RBCs", tuple(rbcs)), *track))
    ]
    preparation += steps_of(begin.legs[0]) + steps_of(written.get("on_the_way")) + steps_of(begin.legs[1])
    reached = read_conditions("The start mode is reached.", begin.reached, setting)
    preparation.append(reached)
    if behind:
        preparation.append(Step(None, "Obstacles are put behind the train.", tasks=tuple(behind)))
    preparation += steps_of(written.get("steps"))
    if withheld:
        preparation.append(Step(None, "Answers are withheld.", tasks=(Apply("withhold", tuple(withheld)),)))
    stated = read_conditions(
        "The start conditions hold.", options.get("conditions", begin.reached.replaced(None)), setting
    )
    preparation.append(replace(stated, mark=START_MARK))
    setting.marks.append(START_MARK)
    steps = (*steps_of(scenario.part("steps")), read_conditions("End conditions", filled("end"), setting))
    _check_duration((*preparation, *steps), scenario.part("steps"))
    # Files of release 1 expect their times and speeds of a train that never loses its power.
    heeds = not filled(HEED).is_null and filled(HEED).flag()
    heeds = heeds or any(check.key in _DEVICES for step in (*preparation, *steps) for check in step.states)
    has_calls = any(isinstance(task, Speak) for step in steps for task in step.tasks)
    has_calls = has_calls or any(check.key in OF_CALLS for step in steps for check in step.states)
    return Script(setting, begin.position_m, begin.accuracy_m, tuple(preparation), steps, heeds, has_calls)


def _check_duration(steps: tuple[Step, ...], place: Node) -> None:
    """Refuses at once what could only end at the limit of simulated time."""
    bounds = [task.bound for step in steps for task in step.tasks if isinstance(task, WaitUntil)]
    total_s = sum(bound.where.amount for bound in bounds if bound.point == TIME and not bound.where.mark)
    watches = [step.window for step in steps if step.look is not Look.EXPECT and not step.alongside]
    total_s += sum(window.longest_s or 0 for window in watches if window.closes is None)
    if total_s > size_limits.SIMULATED_S:
        hours, most = total_s / 3600, size_limits.SIMULATED_S / 3600
        raise place.error(f"the waiting adds up to {hours:.1f} h; the limit for a run is {most:g} h")
