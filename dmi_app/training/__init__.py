"""Lessons: scenarios that a trainee drives, with a briefing, hints, an assessment and a debrief."""
