# The bundled lessons in the order in which they are taken.
format: 1
chapters:
  - title: Getting to know the cab
    lessons: [lesson.12, lesson.1, lesson.2, lesson.3, lesson.13]
  - title: Everyday running
    lessons: [lesson.6, lesson.14, lesson.7, lesson.15, lesson.16, lesson.8, lesson.17, lesson.18, lesson.19,
              lesson.9, lesson.5, lesson.20]
  - title: With the signaller
    lessons: [lesson.22, lesson.23, lesson.24, lesson.25, lesson.21, lesson.37, lesson.26, lesson.36, lesson.27,
              lesson.28]
  - title: Degraded working
    lessons: [lesson.4, lesson.10, lesson.11, lesson.29, lesson.30, lesson.31, lesson.32, lesson.33, lesson.34,
              lesson.35, lesson.38]
  - title: Changing baseline
    lessons: [lesson.39]
