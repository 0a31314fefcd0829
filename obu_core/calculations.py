"""The on-board's own arithmetic, without its state: for charts, braking curves and the checks of a line."""

# Every name that is imported is offered.
# ruff: noqa: F401
# mypy: implicit-reexport
from obu_core.supervision.brake_model import BrakeModel
from obu_core.supervision.braking_distance import speed_for_emergency_distance, speed_for_service_distance
from obu_core.supervision.charts import locations_at, sample_limits
from obu_core.supervision.deceleration import Deceleration, ExpectedDeceleration, SafeDeceleration, Zones
from obu_core.supervision.fixed_locations import indication_at_mrsp
from obu_core.supervision.fixed_values import HIGHEST_SPEED_MPS
from obu_core.supervision.plan import Plan
from obu_core.supervision.release_speed import release_area
from obu_core.supervision.targets import Kind, Target, approach
from obu_core.track.description import per_mille
from obu_core.track.suitability import fits
from obu_core.track.values import Area, Authority, Ceiling, Gradient, Restriction, Track
