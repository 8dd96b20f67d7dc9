import type { MigrationInterface, QueryRunner } from 'typeorm';

export type Migration = new () => MigrationInterface;

/** `name` ends in the 13-digit timestamp by which TypeORM orders migrations. A released migration never changes. */
export function sqlMigration(name: string, statements: string): Migration {
  return class implements MigrationInterface {
    readonly name = name;

    async up(runner: QueryRunner): Promise<void> {
      await runner.query(statements);
    }

    down(): Promise<void> {
      return Promise.reject(new Error(`${name} cannot be undone; restore a backup instead.`));
    }
  };
}
