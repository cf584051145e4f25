# yaml-language-server: $schema=schema/section.schema.json
section: Class plan and new rates

model: # without it, new-rates takes the selection selected_relativity as it stands
  use: glm-relativities
  with:
    policies: classes
    variables: [territory, class, use]
    round_selected: 2

new-rates:
  use: new-rates
