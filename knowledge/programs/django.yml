title: Django
docs: https://manpages.debian.org/bookworm/python3-django/django-admin.1.en.html
tool: false
programs: [django-admin]

commands:
  prints_nothing:
    - runs: [django-admin start(project|app) <word>, python manage.py startapp <word>]
      without: [-h, --help]
  keeps_running: [python manage.py runserver]
  opens_console: ["<word> manage.py [db]shell<end>"]

success:
  - runs: python manage.py migrate
    worked: '^Applying \S+ OK$'
    already: ^No migrations to apply
    examples:
      - typed: python manage.py migrate
        prints: |-
          Running migrations:
            No migrations to apply.
        is: already
  - runs: python manage.py makemigrations
    worked: "^Migrations for '\\w+':"
    same: ^Migrations for '(\w+)'
    examples:
      - typed: python manage.py makemigrations
        prints: "Migrations for 'shop':"
        is: worked
  - runs: python manage.py createsuperuser
    worked: ^Superuser created successfully
    examples:
      - typed: python manage.py createsuperuser
        prints: Superuser created successfully.
        is: worked
  - runs: python manage.py collectstatic
    worked: '^\d+ static files? copied'
    examples:
      - typed: python manage.py collectstatic
        prints: 127 static files copied to '/home/al/static'.
        is: worked
family: python
